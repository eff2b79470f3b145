name: EXTRACT BIASED EXPONENT
operation: dfp_extract_biased_exponent
rule: >-
  The biased exponent is loaded. An infinity gives -1, a QNaN -2 and an SNaN -3.
family: dfp
restricted: [constrained, without-f]
instructions:
  EEDTR: {opcode: B3E5, format: RRE, facility: dfp, operands: [R1 out gr s64, R2 in fpr d64]}
  EEXTR: {opcode: B3ED, format: RRE, facility: dfp, operands: [R1 out gr s64, R2 in fpr d128]}
examples:
  - {insn: EEDTR, in: [0x2238000000000001], out: [398]}
