(: flags: --output-schema library.xsd :)
<library>closed</library>   (: error: invalid-output "but gets some" :)
