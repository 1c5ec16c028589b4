(: flags: --output-schema unordered.xsd :)
<card><name/></card>  (: warning: invalid-output "card needs phone, but can lack it" :)
