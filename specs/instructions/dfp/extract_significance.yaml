name: EXTRACT SIGNIFICANCE
operation: dfp_extract_significance
rule: >-
  The number of significant digits is loaded, which is 0 for a zero. An infinity gives -1, a QNaN -2 and an SNaN
  -3.
family: dfp
restricted: [constrained, without-f]
instructions:
  ESDTR: {opcode: B3E7, format: RRE, facility: dfp, operands: [R1 out gr s64, R2 in fpr d64]}
  ESXTR: {opcode: B3EF, format: RRE, facility: dfp, operands: [R1 out gr s64, R2 in fpr d128]}
examples:
  - {insn: ESDTR, in: [0x2230000000000080], out: [3]}
