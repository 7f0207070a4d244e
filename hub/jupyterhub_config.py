"""JupyterHub for a class on one Linux machine. Students log in with their accounts on it.

    jupyterhub -f hub/jupyterhub_config.py

It listens on loopback: put an HTTPS proxy in front. See docs/deployment.md.
Students can run any code here, as their own Linux user: each gets a whole Jupyter server.
"""

import sys
from pathlib import Path

from tsunami_lib.lessons import LESSONS
from tsunami_lib.shipped import shipped

c = get_config()  # noqa: F821 (JupyterHub provides it)

c.JupyterHub.ip = "127.0.0.1"
c.JupyterHub.port = 8000

c.PAMAuthenticator.allowed_groups = {"students"}

c.Spawner.cmd = [str(Path(sys.executable).with_name("jupyterhub-singleuser"))]
c.Spawner.args = [f"--config={Path(__file__).with_name('jupyter_server_config.json').resolve()}"]
c.Spawner.environment = {"OPENBLAS_NUM_THREADS": "1"}
c.Spawner.http_timeout = 120  # a whole class logs in at once

# Everyone reads the installed notebooks, as dashboards.
c.Spawner.notebook_dir = str(shipped("notebooks"))
c.Spawner.default_url = f"/voila/render/{LESSONS['start'].notebook}.ipynb"
