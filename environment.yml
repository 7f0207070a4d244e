# Then install the kit itself: pip install .
name: tsunami-kit
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pip
  - pip:
      - anywidget>=0.9.21
      - chardet>=7.7
      - contourpy>=1.3
      - defusedxml>=0.7
      - ipykernel>=7.4
      - ipywidgets>=8.1
      - jinja2>=3.1
      - jupyterlab>=4.2
      - latex2mathml>=3.77
      - markdown-it-py>=3
      - matplotlib>=3.9
      - mdit-py-plugins>=0.4
      - numpy>=2
      - openpyxl>=3.1
      - platformdirs>=4
      - pydantic>=2.7
      - sympy>=1.13
      - tomli-w>=1
      - voila>=0.5.13,<0.6
