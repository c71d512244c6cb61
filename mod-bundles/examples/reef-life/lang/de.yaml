fins:
  label: Flossen
  description: Ein Fünftel mehr Tempo.
trench:hud:
  energy: Energie
  hull: Rumpf
  power: Leistung
  source: Quelle
  speed: Höchsttempo
trench:copper.label: Kupfer
