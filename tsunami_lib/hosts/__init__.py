"""Where a lesson runs: a notebook, Voila and JupyterLab."""
