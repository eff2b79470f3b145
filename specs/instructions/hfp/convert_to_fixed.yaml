name: CONVERT TO FIXED (HFP)
operation: hfp_to_integer
rule: >-
  The operand is rounded to an integer. One out of range gives the nearest limit.
computes: integer
cc: {0: source zero, 1: source less than zero, 2: source greater than zero, 3: special case}
restricted: [constrained, without-f]
instructions:
  CFER: {opcode: B3B8, format: RRF-e, facility: base,
         operands: [R1 out gr s32, M3 in field hfp-rounding, R2 in fpr h32]}
  CFDR: {opcode: B3B9, format: RRF-e, facility: base,
         operands: [R1 out gr s32, M3 in field hfp-rounding, R2 in fpr h64]}
  CFXR: {opcode: B3BA, format: RRF-e, facility: base,
         operands: [R1 out gr s32, M3 in field hfp-rounding, R2 in fpr h128]}
  CGER: {opcode: B3C8, format: RRF-e, facility: zarch,
         operands: [R1 out gr s64, M3 in field hfp-rounding, R2 in fpr h32]}
  CGDR: {opcode: B3C9, format: RRF-e, facility: zarch,
         operands: [R1 out gr s64, M3 in field hfp-rounding, R2 in fpr h64]}
  CGXR: {opcode: B3CA, format: RRF-e, facility: zarch,
         operands: [R1 out gr s64, M3 in field hfp-rounding, R2 in fpr h128]}
examples:
  - {insn: CFER, in: [1, 0xC1280000], out: [-3], cc: 1}
  - {insn: CFER, in: [0, 0x48800000], out: [0x7FFFFFFF], cc: 3}
