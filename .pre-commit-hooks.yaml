- id: kernmens
  name: kernmens
  description: Check Humdrum **kern and **mens files.
  entry: kernmens check
  language: python
  files: (?i)\.(krn|kern|mns|mens|hmd|hum|skm)$
  require_serial: true
- id: kernmens-format
  name: kernmens format
  description: Tidy Humdrum **kern and **mens files.
  entry: kernmens format
  language: python
  files: (?i)\.(krn|kern|mns|mens|hmd|hum|skm)$
  require_serial: true
