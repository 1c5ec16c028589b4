(: flags: --output-schema unordered.xsd :)
<card><name/></card>  (: error: invalid-output "card needs phone, but lacks it" :)
