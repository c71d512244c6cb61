hud:
  energy: Energy
  hull: Hull
  power: Power
  source: Source
  speed: Top speed
  rating: Rated to
  research: Research
brine:
  description: Does nothing alone. It is the base of every mixture.
kelp-oil:
  description: A fifth more speed while it lasts.
ink:
  description: A hunter that is darted with it loses your scent.
resin:
  description: Mends 3 hull a second while it lasts.
venom:
  description: Burns 9 hull a second. It is meant for creatures.
