(: flags: --dialect basex :)
declare variable $sizes := map:keys({ 'small': 1 });
declare variable $wide := $sizes[. = 'wide'] otherwise 'none';
$wide
