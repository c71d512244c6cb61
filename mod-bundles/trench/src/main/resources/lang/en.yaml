hud:
  energy: Energy
  hull: Hull
  power: Power
  source: Source
  speed: Top speed
