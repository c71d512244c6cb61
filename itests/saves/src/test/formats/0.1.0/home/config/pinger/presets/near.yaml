# Edits apply while the game runs. Your comments are kept.
_format: 1

# Range: from 10 to 60 in steps of 5. Default: 30
range: 20

# Marks: creatures, ore. Default: creatures
# What a ping picks out.
marks: creatures

# Three pulses: true or false. Default: true
triple: true

# Ping: a key, or none. Default: P
ping: P
