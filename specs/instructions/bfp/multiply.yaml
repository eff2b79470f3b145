name: MULTIPLY (BFP)
operation: ieee_multiply
rule: >-
  The exact product is rounded once. Tininess is detected before rounding.
family: bfp
computes: product
signals: [invalid, overflow, tiny, underflow, inexact]
restricted: [constrained, without-f]
instructions:
  MEEBR: {opcode: B317, format: RRE, facility: base, operands: [R1 inout fpr b32, R2 in fpr b32]}
  MEEB:  {opcode: ED17, format: RXE, facility: base, operands: [R1 inout fpr b32, S2 in mem b32]}
  MDBR:  {opcode: B31C, format: RRE, facility: base, operands: [R1 inout fpr b64, R2 in fpr b64]}
  MDB:   {opcode: ED1C, format: RXE, facility: base, operands: [R1 inout fpr b64, S2 in mem b64]}
  MXBR:  {opcode: B34C, format: RRE, facility: base, operands: [R1 inout fpr b128, R2 in fpr b128]}
  MDEBR: {opcode: B30C, format: RRE, facility: base, signals: [invalid],
          operands: [R1 out fpr b64, R1 in fpr b32, R2 in fpr b32]}
  MDEB:  {opcode: ED0C, format: RXE, facility: base, signals: [invalid],
          operands: [R1 out fpr b64, R1 in fpr b32, S2 in mem b32]}
  MXDBR: {opcode: B307, format: RRE, facility: base, signals: [invalid],
          operands: [R1 out fpr b128, R1 in fpr b64, R2 in fpr b64]}
  MXDB:  {opcode: ED07, format: RXE, facility: base, signals: [invalid],
          operands: [R1 out fpr b128, R1 in fpr b64, S2 in mem b64]}
examples:
  - {insn: MEEBR, in: [0x3FC00000, 0xC0800000], out: [0xC0C00000]}
  - {insn: MEEBR, in: [0x00800001, 0x3F7FFFFE], out: [0x00800000], then: {fpc: 0x00180000}}
