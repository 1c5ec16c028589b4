(: flags: --schema ../paths/patient.dtd :)
/patient[born/@value = "1960"]
