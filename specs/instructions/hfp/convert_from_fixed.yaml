name: CONVERT FROM FIXED (HFP)
operation: hfp_from_integer
rule: >-
  The signed integer is normalized and truncated.
computes: copy
restricted: [constrained, without-f]
instructions:
  CEFR: {opcode: B3B4, format: RRE, facility: base, operands: [R1 out fpr h32, R2 in gr s32]}
  CDFR: {opcode: B3B5, format: RRE, facility: base, operands: [R1 out fpr h64, R2 in gr s32]}
  CXFR: {opcode: B3B6, format: RRE, facility: base, operands: [R1 out fpr h128, R2 in gr s32]}
  CEGR: {opcode: B3C4, format: RRE, facility: zarch, operands: [R1 out fpr h32, R2 in gr s64]}
  CDGR: {opcode: B3C5, format: RRE, facility: zarch, operands: [R1 out fpr h64, R2 in gr s64]}
  CXGR: {opcode: B3C6, format: RRE, facility: zarch, operands: [R1 out fpr h128, R2 in gr s64]}
examples:
  - {insn: CEFR, in: [-0x7FFFFFFF], out: [0xC87FFFFF]}
