<concert id="c2" xml:lang="en">
  <given on="1793" seats="250"/>
  <venue>Music Hall</venue>
  <work kind="overture"><title>The <emph>new</emph> Armida</title><minutes>about 12</minutes></work>
  <cast><singer>Mr Nield</singer><singer>Mrs Second</singer></cast>
</concert>
