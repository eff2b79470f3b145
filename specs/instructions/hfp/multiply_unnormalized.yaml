name: MULTIPLY UNNORMALIZED
operation: hfp_multiply_unnormalized
rule: >-
  The 28 digits of the product are kept as they are, with a characteristic that wraps and no exception. The H and
  L forms give one half of that.
computes: product
restricted: [constrained, without-f]
instructions:
  MYR:  {opcode: B33B, format: RRD, facility: hfp-unnorm, operands: [R1 out fpr h128, R3 in fpr h64, R2 in fpr h64]}
  MY:   {opcode: ED3B, format: RXF, facility: hfp-unnorm, operands: [R1 out fpr h128, R3 in fpr h64, S2 in mem h64]}
  MYHR: {opcode: B33D, format: RRD, facility: hfp-unnorm, operation: hfp_multiply_unnormalized_high,
         operands: [R1 out fpr h64, R3 in fpr h64, R2 in fpr h64]}
  MYH:  {opcode: ED3D, format: RXF, facility: hfp-unnorm, operation: hfp_multiply_unnormalized_high,
         operands: [R1 out fpr h64, R3 in fpr h64, S2 in mem h64]}
  MYLR: {opcode: B339, format: RRD, facility: hfp-unnorm, operation: hfp_multiply_unnormalized_low,
         operands: [R1 out fpr h64, R3 in fpr h64, R2 in fpr h64]}
  MYL:  {opcode: ED39, format: RXF, facility: hfp-unnorm, operation: hfp_multiply_unnormalized_low,
         operands: [R1 out fpr h64, R3 in fpr h64, S2 in mem h64]}
examples:
  - {insn: MYR, in: [0x4100000000000003, 0xC200000000000002], out: [0xC300000000000000B500000000000006]}
