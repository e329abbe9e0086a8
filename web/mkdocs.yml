# For Zensical. scripts/build_site.py puts this beside a copy of docs/, with the generated pages.
site_name: kernmens
use_directory_urls: false
theme:
  font: false # it would be loaded from elsewhere
  features: [content.code.copy, navigation.sections, search.highlight]
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          options:
            heading_level: 3
            show_root_heading: true
            show_root_full_path: false
            show_source: false
            show_bases: false
            show_if_no_docstring: true
            show_signature_annotations: true
            inherited_members: true
            filters: ["!^_"]
markdown_extensions: [pymdownx.betterem, pymdownx.superfences, { toc: { permalink: true, toc_depth: 3 } }]
validation: { anchors: warn, omitted_files: warn }
nav:
  - Start: index.md
  - Playground: playground/index.html
  - Tutorials: [tutorial-script.md, tutorial-ci.md, tutorial-omr.md]
  - Checking: [playground.md, ci.md, editor.md, proofreading.md, extending.md]
  - Studying: [api.md, analysis.md, markings.md, cookbook.md, mensural.md]
  - Changing: [editing.md, converting.md, musicxml.md, mei.md, omr.md]
  - Other notations: [notations.md, musileng.md, notas.md, markov.md, sequencer.md]
  - Reference: [reference.md, cli.md, commands.md, diagnostics.md, format.md, grammars.md, limits.md]
  - About: [performance.md, architecture.md, CHANGELOG.md]
