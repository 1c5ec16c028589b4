(: flags: --output-schema programme.rnc :)
<programme year="2020">
  <venue/>
  <event kind="concert" day="2020-01-01"><title/><artist ref="a"/><artist><name/></artist></event>
  <event kind="concert" day="2020-01-01"><title/><artist ref="a"/>{
    <summary/>  (: error: invalid-output "event cannot contain summary" :)
  }</event>
  {
    <event kind="concert" day="2020-01-01" minutes="5"><title/><artist ref="a"/></event>,  (: error: invalid-output "minutes together with day" :)
    <event kind="concert"><title/><artist ref="a"/></event>,  (: error: invalid-output "needs the attribute" :)
    <event kind="lecture" day="2020-01-01"><title/><artist ref="a"/>{
      <summary>Late <title/></summary>  (: error: invalid-output "text at a place" :)
    }</event>
  }
</programme>
