<Defs>
  <CreatureDef>
    <defName>sprat</defName>
    <label>Sprat</label>
    <sound>sounds/pop</sound>
    <radius>0.6</radius>
    <speed>7</speed>
    <hull>4</hull>
    <instinct>flee</instinct>
    <stats><li key="scent">7</li></stats>
    <found top="2" bottom="180" weight="6"/>
    <look>
      <li colour="#5FA8B8" path="M-.6 0L-1.2 -.45L-1.05 0L-1.2 .45Z"/>
      <li colour="#A9DCE3" path="M.9 0Q.1 -.7 -.75 0Q.1 .6 .9 0Z"/>
      <li colour="#0B2230" path="M.45 -.15h.14v.14h-.14Z"/>
    </look>
  </CreatureDef>

  <CreatureDef>
    <defName>lantern-jelly</defName>
    <label>Lantern jelly</label>
    <sound>sounds/pop</sound>
    <radius>0.8</radius>
    <speed>2</speed>
    <hull>10</hull>
    <instinct>wander</instinct>
    <found top="40" bottom="640" weight="3"/>
    <look>
      <li colour="#9C7BD9" path="M0 -.6Q-1 -.9 -2.2 -.4Q-1 -.7 0 -.4ZM0 -.1Q-1.3 .3 -2.6 -.1Q-1.3 .5 0 .1ZM0 .4Q-1 .5 -2 .9Q-1 .7 0 .6Z"/>
      <li colour="#E0A8FF" glows="true" path="M0 -.85C1.4 -.9 1.4 .9 0 .85Q.25 0 0 -.85Z"/>
    </look>
  </CreatureDef>

  <CreatureDef>
    <defName>gulper</defName>
    <label>Gulper</label>
    <sound>sounds/pop</sound>
    <radius>1.4</radius>
    <speed>8</speed>
    <hull>30</hull>
    <instinct>hunt</instinct>
    <tags>hostile</tags>
    <stats><li key="scent">20</li><li key="bite">8</li></stats>
    <found top="130" bottom="640" weight="1"/>
    <look>
      <li colour="#7A3548" path="M-1.4 0L-3 -1L-2.5 0L-3 1ZM-.9 -.7L-.6 -1.6L.3 -.9Z"/>
      <li colour="#A5495A" path="M1.9 -.5Q.2 -1.8 -2 0Q.2 1.7 1.9 .7L.6 .1Z"/>
      <li colour="#F4EDE0" path="M1.8 -.46L1.6 0L1.45 -.3L1.25 .05L1.1 -.14ZM1.8 .66L1.65 .2L1.45 .5L1.3 .2L1.1 .33Z"/>
      <li colour="#FFD45E" glows="true" path="M.55 -.65L1 -.55L.6 -.35Z"/>
    </look>
  </CreatureDef>

  <CreatureDef>
    <defName>razor-eel</defName>
    <label>Razor eel</label>
    <sound>sounds/pop</sound>
    <radius>0.9</radius>
    <speed>11</speed>
    <hull>14</hull>
    <instinct>hunt</instinct>
    <tags>hostile</tags>
    <stats><li key="scent">16</li><li key="bite">4</li></stats>
    <found top="220" bottom="640" weight="0.8"/>
    <look>
      <li colour="#3F7F72" path="M1.3 0Q.6 -.7 -.6 -.2Q-1.8 .4 -3.6 -.5Q-2 1 -.5 .4Q.6 .6 1.3 0Z"/>
      <li colour="#9CFFD9" glows="true" path="M.6 -.25l.3 .1l-.3 .1ZM-.4 -.3l-.5 -.4l-.1 .6ZM-1.5 0l-.5 -.4l-.1 .5Z"/>
    </look>
  </CreatureDef>

  <CreatureDef>
    <defName>angler</defName>
    <label>Angler</label>
    <sound>sounds/pop</sound>
    <radius>2</radius>
    <speed>6.5</speed>
    <hull>80</hull>
    <instinct>hunt</instinct>
    <tags>hostile</tags>
    <stats><li key="scent">24</li><li key="bite">16</li></stats>
    <found top="430" bottom="640" weight="0.4"/>
    <look>
      <li colour="#352C52" path="M-1.8 0L-3.8 -1.4L-3.2 0L-3.8 1.4Z"/>
      <li colour="#4D4073" path="M2.4 -.7Q.5 -3 -2.4 0Q0 2.8 2.6 1.1L.5 .2Z"/>
      <li colour="#E8E2F4" path="M2.3 -.65L2.1 .2L1.85 -.45L1.55 .2L1.35 -.2ZM2.5 1.05L2.4 .2L2.05 .85L1.8 .3L1.5 .62Z"/>
      <li colour="#4D4073" path="M.6 -1.6Q1.8 -3.6 3.4 -2.2Q1.9 -3.2 .9 -1.5Z"/>
      <li colour="#B8F4FF" glows="true" path="M3.72 -2a0.32 0.32 0 1 0 -0.64 0a0.32 0.32 0 1 0 0.64 0ZM1.06 -0.8a0.16 0.16 0 1 0 -0.32 0a0.16 0.16 0 1 0 0.32 0Z"/>
    </look>
  </CreatureDef>
</Defs>
