name: ADD (BFP)
operation: ieee_add
rule: >-
  The exact sum is rounded once. Of two NaNs, a signaling one comes first, and then the earlier operand.
family: bfp
computes: sum
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: NaN}
signals: [invalid, overflow, tiny, inexact]
restricted: [constrained, without-f]
instructions:
  AEBR: {opcode: B30A, format: RRE, facility: base, operands: [R1 inout fpr b32, R2 in fpr b32]}
  AEB:  {opcode: ED0A, format: RXE, facility: base, operands: [R1 inout fpr b32, S2 in mem b32]}
  ADBR: {opcode: B31A, format: RRE, facility: base, operands: [R1 inout fpr b64, R2 in fpr b64]}
  ADB:  {opcode: ED1A, format: RXE, facility: base, operands: [R1 inout fpr b64, S2 in mem b64]}
  AXBR: {opcode: B34A, format: RRE, facility: base, operands: [R1 inout fpr b128, R2 in fpr b128]}
examples:
  - {insn: AEBR, in: [0x3F800000, 0x40000000], out: [0x40400000], cc: 2}
  - {insn: AEBR, in: [0x4B800000, 0x3F800000], out: [0x4B800000], then: {fpc: 0x00080000}}
  - {insn: AEB, given: {fpc: 0x20000000}, in: [0x7F000000, 0x7F000000], out: [0x1F800000], then: {pic: 7, dxc: 0x20}}
