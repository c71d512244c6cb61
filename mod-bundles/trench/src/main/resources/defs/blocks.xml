<Defs>
  <!-- The letters of a vehicle's rows. Its own paints colour the hull. -->
  <VehicleDef abstract="true">
    <defName>submarine</defName>
    <rating>210</rating>
    <legend>
      <li key="#" kind="plate">
        <look>
          <li paint="top" path="M-.52 -.52H.52V.52H-.52Z"/>
          <li paint="keel" path="M.44 -.52h.05v1.04h-.05Z"/>
        </look>
      </li>
      <li key="q" kind="plate">
        <look>
          <li paint="top" path="M-.52 .52Q-.4 -.52 .52 -.52V.52Z"/>
        </look>
      </li>
      <li key="p" kind="plate">
        <look>
          <li paint="top" path="M.52 .52Q.4 -.52 -.52 -.52V.52Z"/>
        </look>
      </li>
      <li key="_" kind="plate">
        <look>
          <li paint="keel" path="M-.52 -.52H.52V.52H-.52Z"/>
        </look>
      </li>
      <li key="b" kind="plate">
        <look>
          <li paint="keel" path="M-.52 -.52Q-.4 .52 .52 .52V-.52Z"/>
        </look>
      </li>
      <li key="d" kind="plate">
        <look>
          <li paint="keel" path="M.52 -.52Q.4 .52 -.52 .52V-.52Z"/>
        </look>
      </li>
      <li key="o" kind="porthole">
        <look>
          <li paint="top" path="M-.52 -.52H.52V.52H-.52Z"/>
          <li colour="#33454F" path="M0.44 0A0.44 0.44 0 1 0 -0.44 0A0.44 0.44 0 1 0 0.44 0Z"/>
          <li colour="#B8F4FF" glows="true" path="M0.32 0A0.32 0.32 0 1 0 -0.32 0A0.32 0.32 0 1 0 0.32 0Z"/>
        </look>
      </li>
      <li key="L" kind="lamp">
        <look>
          <li colour="#33454F" path="M-.52 -.52H-.2V.52H-.52Z"/>
          <li colour="#FFF3C9" glows="true" path="M-.2 -.42a.5 .42 0 0 1 0 .84Z"/>
        </look>
      </li>
      <li key="*" kind="propeller">
        <look>
          <li colour="#33454F" path="M.52 -.4L-.3 -.1V.1L.52 .4Z"/>
          <li colour="#8FA3AD" path="M-.3 0Q-.7 -.9 -.25 -.8Q-.1 0 -.25 .8Q-.7 .9 -.3 0Z"/>
        </look>
      </li>
      <li key="B" kind="battery">
        <look>
          <li paint="top" path="M-.52 -.52H.52V.52H-.52Z"/>
          <li colour="#33454F" path="M-.3 -.36H.3V.36H-.3Z"/>
          <li colour="#7DF0B2" glows="true" path="M-.18 -.22h.36v.15h-.36ZM-.18 .07h.36v.15h-.36Z"/>
        </look>
      </li>
      <li key="R" kind="reactor">
        <look>
          <li paint="top" path="M-.52 -.52H.52V.52H-.52Z"/>
          <li colour="#33454F" path="M0.38 0A0.38 0.38 0 1 0 -0.38 0A0.38 0.38 0 1 0 0.38 0Z"/>
          <li colour="#FF8A5C" glows="true" path="M0.16 0A0.16 0.16 0 1 0 -0.16 0A0.16 0.16 0 1 0 0.16 0Z"/>
        </look>
      </li>
      <li key="C" kind="cannon">
        <look>
          <li paint="keel" path="M0.75 0A0.75 0.75 0 1 0 -0.75 0A0.75 0.75 0 1 0 0.75 0Z"/>
          <li colour="#33454F" path="M0.45 0A0.45 0.45 0 1 0 -0.45 0A0.45 0.45 0 1 0 0.45 0Z"/>
          <li colour="#FF6B5E" glows="true" path="M0.16 0A0.16 0.16 0 1 0 -0.16 0A0.16 0.16 0 1 0 0.16 0Z"/>
        </look>
      </li>
      <li key="=" kind="barrel">
        <look>
          <li colour="#8FA3AD" path="M-.52 -.17H.52V.17H-.52Z"/>
        </look>
      </li>
    </legend>
  </VehicleDef>
</Defs>
