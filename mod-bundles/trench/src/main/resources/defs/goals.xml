<Defs>
  <GoalDef>
    <defName>goal-role</defName>
    <label>Press B to choose a role and a loadout.</label>
    <deed>briefing</deed>
  </GoalDef>

  <GoalDef>
    <defName>goal-mine</defName>
    <label>Steer with W A S D. Hold the left button against orange crystals to mine 6 copper.</label>
    <items><copper>6</copper></items>
  </GoalDef>

  <GoalDef>
    <defName>goal-wreck</defName>
    <label>Dive to a wreck, press G, and read its log for research points.</label>
    <deed>interaction</deed>
  </GoalDef>

  <GoalDef>
    <defName>goal-research</defName>
    <label>Press R and research Pressure hulls. It takes 3 points.</label>
    <milestone>true</milestone>
    <unlock>pressure-hulls</unlock>
  </GoalDef>

  <GoalDef>
    <defName>goal-hull</defName>
    <label>Bring 6 copper and 3 quartz to the surface. Press C and craft the Gorge hull, under Dock.</label>
    <milestone>true</milestone>
    <part>gorge-hull</part>
  </GoalDef>

  <GoalDef>
    <defName>goal-gorge</defName>
    <label>Dive into the Gorge, below 210 m. Space fires your weapon; L opens the lab.</label>
    <depth>220</depth>
  </GoalDef>

  <GoalDef>
    <defName>goal-alloys</defName>
    <label>Research Abyssal alloys with R. Logs in the Gorge are worth more.</label>
    <milestone>true</milestone>
    <unlock>abyssal-alloys</unlock>
  </GoalDef>

  <GoalDef>
    <defName>goal-abyss</defName>
    <label>Bring 4 amethyst, 4 quartz and 4 scrap to the surface, and craft the Abyss hull.</label>
    <milestone>true</milestone>
    <part>abyss-hull</part>
  </GoalDef>

  <GoalDef>
    <defName>goal-heart</defName>
    <label>Dive to the vault at 620 m and take the Heart of the Trench.</label>
    <milestone>true</milestone>
    <items><heart>1</heart></items>
  </GoalDef>

  <GoalDef>
    <defName>goal-home</defName>
    <label>Bring the Heart to the surface.</label>
    <deed>won</deed>
  </GoalDef>
</Defs>
