<concert id="c1" xml:lang="en">
  <given on="1791-03-11" seats="400"/>
  <venue>Upper Rooms</venue>
  <work kind="overture"><title>The Tempest</title><minutes>9</minutes></work>
  <work kind="song"><title>The Lark</title><minutes>4</minutes></work>
  <work kind="song"><title>Evening</title><minutes>5</minutes></work>
  <cast><singer>Miss Poole</singer></cast>
</concert>
