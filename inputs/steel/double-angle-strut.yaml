element: steel/axial-member
title: Підбір перерізу стиснутого пояса ферми з парних кутиків
tolerance: 0,5 %
length: 3,03 м
compression: 940 кН
catalogue: paired-angles
# The manual's choice, which the code fails. Remove it to select a section that passes both.
section: 2L140x10
steel: С245
curve: snip
slenderness_limit: 120
gamma_c: 0,95
