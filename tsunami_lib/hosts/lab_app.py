"""JupyterLab behind the gate, deaf to settings files that could open it to others."""

from typing import Any

import voila.server_extension
from jupyter_core.application import JupyterApp
from jupyter_server.serverapp import ServerApp
from jupyterlab.labapp import LabApp
from traitlets.config import Config

from tsunami_lib.hosts.gate import guard, limit_kernels


def run_lab(config: Config, max_kernels: int) -> None:
    usual = ServerApp()
    usual.load_config_file()
    config.ServerApp.allow_root |= usual.allow_root
    # Every extension reads files of its own, and any of them can reconfigure the server.
    JupyterApp.load_config_file = _read_nothing  # type: ignore[method-assign]
    voila.server_extension.load_config_file = _read_nothing

    server = LabApp.initialize_server(config=config)
    server.identity_provider.token_generated = True  # or the printed address has "..." for it
    guard(server.web_app, own_token=server.identity_provider.token)
    limit_kernels(server.kernel_manager, max_kernels)
    server.start()


def _read_nothing(*arguments: Any, **keywords: Any) -> None:
    return None
