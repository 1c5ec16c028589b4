<club xmlns:m="urn:example:music" xmlns:t="urn:example:text">
  <member><name>Founder</name></member>
  <outings/>
  <rooms><room><m:piano/><t:notice/></room></rooms>
  <room><bell/></room>
</club>
