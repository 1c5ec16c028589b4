module namespace rules = "urn:example:rules";
declare function rules:checks($rule as element(rule)) as element()+ { $rule/* };
