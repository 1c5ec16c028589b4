(: flags: --schema ../paths/patient.dtd :)
/patient[born = "1960"]  (: warning: textless-element "did you mean its attribute @value?" :)
