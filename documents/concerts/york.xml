<concert id="c3" xml:lang="en">
  <given on="1794-08-22"/>
  <venue>Assembly Rooms</venue>
  <work kind="overture"><title>Saul</title><minutes>11</minutes></work>
  <work kind="song"><title>The Wanderer</title><minutes>6</minutes></work>
</concert>
