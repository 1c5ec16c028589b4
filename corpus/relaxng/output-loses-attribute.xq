(: flags: --schema programme.rnc --output-schema programme.rnc :)
<programme year="2020">
  <venue/>
  {
    for $event in /programme/event
    return <event kind="concert" day="2020-01-01">{ $event/* }</event>  (: warning: invalid-output "cannot contain summary" :)
  }
</programme>
