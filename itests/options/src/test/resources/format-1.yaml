# Edits apply while the game runs. Your comments are kept.
_format: 1

# Speed: from 0 to 100. Default: 1
speed: 40

# Name: text. Default: sub
name: "Café \"no\""
