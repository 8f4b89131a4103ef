# A changed library reaches designs in other files, so the hook checks the whole repository.
- id: brakelint
  name: brakelint
  description: Verify the brake designs
  entry: brakelint check
  language: golang
  files: '(?i)(\.cue|\.brake\.(ya?ml|json))$'
  pass_filenames: false
  require_serial: true
