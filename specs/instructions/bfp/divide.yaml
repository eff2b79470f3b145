name: DIVIDE (BFP)
operation: ieee_divide
rule: >-
  The exact quotient is rounded once.
family: bfp
computes: quotient
signals: [invalid, divide, overflow, tiny, underflow, inexact]
restricted: [constrained, without-f]
instructions:
  DEBR: {opcode: B30D, format: RRE, facility: base, operands: [R1 inout fpr b32, R2 in fpr b32]}
  DEB:  {opcode: ED0D, format: RXE, facility: base, operands: [R1 inout fpr b32, S2 in mem b32]}
  DDBR: {opcode: B31D, format: RRE, facility: base, operands: [R1 inout fpr b64, R2 in fpr b64]}
  DDB:  {opcode: ED1D, format: RXE, facility: base, operands: [R1 inout fpr b64, S2 in mem b64]}
  DXBR: {opcode: B34D, format: RRE, facility: base, operands: [R1 inout fpr b128, R2 in fpr b128]}
examples:
  - {insn: DEBR, in: [0x3F800000, 0x40400000], out: [0x3EAAAAAB]}
  - {insn: DEBR, in: [0xBF800000, 0], out: [0xFF800000], then: {fpc: 0x00400000}}
