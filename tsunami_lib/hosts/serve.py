"""Starting Voila and JupyterLab on the lessons."""

import mimetypes
import os
import secrets
import shutil
import sys
import tempfile
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from tsunami_lib.lessons import LESSONS
from tsunami_lib.shipped import shipped

if TYPE_CHECKING:
    from traitlets.config import Config

LOOPBACK = ("127.0.0.1", "localhost", "::1")
# Seconds. Voila drops a cell's output after 4, which a busy server passes when a class arrives.
_OUTPUT_PATIENCE = 120
_FILES_PER_KERNEL = 32  # an open page holds about 19
_WEB_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


@dataclass(frozen=True)
class Options:
    ip: str = "127.0.0.1"
    port: int | None = None
    browser: bool = True
    max_kernels: int = 60


def serve_dashboards(options: Options, preheat: bool) -> None:
    shared = options.ip not in LOOPBACK
    token = _token() if shared else ""
    config = _prepare(options, "Voila")
    from tsunami_lib.hosts.voila_app import Lessons

    config.Voila.update(
        root_dir=str(shipped("notebooks")),
        log_level="WARN",
        token=token,
        config_file_paths=[],
        tornado_settings={"allow_remote_access": shared},
    )
    # A class starting together can race for TCP ports. A socket's path must be short, though.
    if sys.platform == "linux" and len(tempfile.gettempdir()) < 30:
        config.KernelManager.transport = "ipc"
    # Ready kernels count towards the limit, and may take half of it at most.
    ready = len(LESSONS) if preheat and options.max_kernels >= 2 * len(LESSONS) else 0
    config.VoilaConfiguration.update(
        template="tsunami", preheat_kernel=bool(ready), default_pool_size=0
    )
    # Pages close their own kernels. This clears those whose browser vanished, not open ones.
    config.MappingKernelManager.update(cull_idle_timeout=300, cull_interval=30)
    Lessons.launch_instance(argv=[], config=config, max_pages=options.max_kernels - ready)


def copy_notebooks(folder: Path) -> tuple[list[str], list[str]]:
    """Add the lessons that `folder` lacks. Returns those copied, and those kept that differ."""
    folder.mkdir(parents=True, exist_ok=True)
    copied, kept = [], []
    for original in sorted(shipped("notebooks").glob("*.ipynb")):
        own = folder / original.name
        if not os.path.lexists(own):
            shutil.copyfile(original, own)
            copied.append(own.name)
        elif not own.is_file() or own.read_bytes() != original.read_bytes():
            kept.append(own.name)
    return copied, kept


def serve_lab(folder: Path, options: Options, allow_root: bool) -> None:
    root, token = folder.resolve(), _token()
    config = _prepare(options, "ServerApp")
    from tsunami_lib.hosts.lab_app import run_lab

    config.ServerApp.update(root_dir=str(root), allow_root=allow_root)
    config.IdentityProvider.token = token
    config.LabApp.update(
        default_url=f"/lab/tree/{LESSONS['start'].notebook}.ipynb",
        open_browser=options.browser,
        check_for_updates_class="jupyterlab.NeverCheckForUpdate",
        news_url=None,
        extension_manager="readonly",
    )
    # A student's own kernel may hold their work, so it is given an hour.
    config.MappingKernelManager.cull_idle_timeout = 3600
    run_lab(config, options.max_kernels)


def _prepare(options: Options, server: str) -> "Config":
    """Make this process ready to serve, and return the settings that both servers share."""
    _leave_the_current_folder()
    _use_this_environment()
    _allow_open_files(256 + _FILES_PER_KERNEL * options.max_kernels)
    _check_address(options.ip, options.port)
    for suffix, kind in _WEB_TYPES.items():  # Windows' registry may call any of them text/plain
        mimetypes.add_type(kind, suffix)
    from traitlets.config import Config

    config = Config()
    config[server].update(ip=options.ip, open_browser=options.browser)
    if options.port is not None:
        config[server].update(port=options.port, port_retries=0)
    config.PasswordIdentityProvider.allow_password_change = False
    config.VoilaConfiguration.update(
        allow_template_override="NOTEBOOK", allow_theme_override="NOTEBOOK"
    )
    config.VoilaExecutor.iopub_timeout = _OUTPUT_PATIENCE
    return config


def _token() -> str:
    """The one that Jupyter's variables give, but never an empty one."""
    token = os.getenv("JUPYTER_TOKEN", "").strip()
    if not token and (file := os.getenv("JUPYTER_TOKEN_FILE")):
        token = Path(file).read_text("utf-8").strip()
    return token or secrets.token_hex(24)


def _leave_the_current_folder() -> None:
    """Jupyter looks there for templates, and `python -m` would import a `voila.py` from it."""
    if not sys.flags.safe_path and sys.path[0] in ("", os.getcwd()):
        del sys.path[0]
    os.chdir(shipped("notebooks"))


def _allow_open_files(wanted: int) -> None:
    """macOS allows 256 unless asked, which ten pages use up."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if hard != resource.RLIM_INFINITY:
            wanted = min(wanted, hard)
        while 0 <= soft < wanted:  # macOS has a ceiling of its own, below its "unlimited"
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
                return
            wanted //= 2


def _check_address(ip: str, port: int | None) -> None:
    from tornado.netutil import bind_sockets

    try:
        for probe in bind_sockets(port or 0, ip):
            probe.close()
    except OSError as problem:
        where = f"port {port} of {ip}" if port else ip
        raise ValueError(
            f"Cannot listen on {where}: {problem.strerror}. Choose another --port or --ip."
        ) from problem


def _use_this_environment() -> None:
    """Kernels must find this package, even if the environment was never activated."""
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"
    os.environ["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.getenv("PATH", "")])
    # No lesson has a matrix large enough to gain from threads, and a class has many kernels.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
