name: MULTIPLY AND ADD UNNORMALIZED
operation: hfp_multiply_and_add_unnormalized
rule: >-
  The first operand is added to the product, and the digits of the exact sum beyond either end of the product's 28
  are lost. The result has the product's characteristic. R1 of MAY and MAYR may be either register of the pair.
computes: product-plus
restricted: [constrained, without-f]
instructions:
  MAYR:  {opcode: B33A, format: RRD, facility: hfp-unnorm,
          operands: [R1 in fpr h64, R1 out fpr h128 either, R3 in fpr h64, R2 in fpr h64]}
  MAY:   {opcode: ED3A, format: RXF, facility: hfp-unnorm,
          operands: [R1 in fpr h64, R1 out fpr h128 either, R3 in fpr h64, S2 in mem h64]}
  MAYHR: {opcode: B33C, format: RRD, facility: hfp-unnorm, operation: hfp_multiply_and_add_unnormalized_high,
          operands: [R1 inout fpr h64, R3 in fpr h64, R2 in fpr h64]}
  MAYH:  {opcode: ED3C, format: RXF, facility: hfp-unnorm, operation: hfp_multiply_and_add_unnormalized_high,
          operands: [R1 inout fpr h64, R3 in fpr h64, S2 in mem h64]}
  MAYLR: {opcode: B338, format: RRD, facility: hfp-unnorm, operation: hfp_multiply_and_add_unnormalized_low,
          operands: [R1 inout fpr h64, R3 in fpr h64, R2 in fpr h64]}
  MAYL:  {opcode: ED38, format: RXF, facility: hfp-unnorm, operation: hfp_multiply_and_add_unnormalized_low,
          operands: [R1 inout fpr h64, R3 in fpr h64, S2 in mem h64]}
examples:
  - {insn: MAYLR, in: [0x3500000000000001, 0x4100000000000003, 0x4200000000000002], out: [0x3500000000000007]}
