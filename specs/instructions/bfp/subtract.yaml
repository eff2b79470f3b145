name: SUBTRACT (BFP)
operation: ieee_subtract
rule: >-
  The exact difference is rounded once. That of equal operands is -0 when rounding down, and otherwise +0.
family: bfp
computes: difference
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: NaN}
signals: [invalid, overflow, tiny, inexact]
restricted: [constrained, without-f]
instructions:
  SEBR: {opcode: B30B, format: RRE, facility: base, operands: [R1 inout fpr b32, R2 in fpr b32]}
  SEB:  {opcode: ED0B, format: RXE, facility: base, operands: [R1 inout fpr b32, S2 in mem b32]}
  SDBR: {opcode: B31B, format: RRE, facility: base, operands: [R1 inout fpr b64, R2 in fpr b64]}
  SDB:  {opcode: ED1B, format: RXE, facility: base, operands: [R1 inout fpr b64, S2 in mem b64]}
  SXBR: {opcode: B34B, format: RRE, facility: base, operands: [R1 inout fpr b128, R2 in fpr b128]}
examples:
  - {insn: SEBR, given: {fpc: 3}, in: [0x3F800000, 0x3F800000], out: [0x80000000], cc: 0}
  - {insn: SEBR, in: [0x7F800000, 0x7F800000], out: [0x7FC00000], cc: 3, then: {fpc: 0x00800000}}
