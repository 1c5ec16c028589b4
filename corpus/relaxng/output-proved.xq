(: flags: --schema programme.rnc --output-schema programme.rnc --strict :)
<programme year="2020">
  <venue/>
  { /programme/event[@kind = "lecture"] }
  {
    for $event in /programme/event
    return <event>{
      $event/@kind,
      if ($event/@from) then attribute from { "2020-01-01T10:00:00" } else attribute day { "2020-01-01" },
      $event/*
    }</event>
  }
  <event kind="lecture" day="2020-01-01"><title/><artist ref="a"/><summary topics="art science"><title/>Text</summary></event>
</programme>
