name: COPY, EXTRACT and SET ACCESS
operation: move
rule: >-
  The second operand replaces the first.
restricted: []
instructions:
  CPYA: {opcode: B24D, format: RRE, facility: base, operands: [R1 out ar u32, R2 in ar u32], restricted: [without-a]}
  EAR:  {opcode: B24F, format: RRE, facility: base, operands: [R1 out gr u32, R2 in ar u32]}
  SAR:  {opcode: B24E, format: RRE, facility: base, operands: [R1 out ar u32, R2 in gr u32], restricted: [without-a]}
examples:
  - {insn: SAR, in: [0x80000001], then: {a2: 0x80000001}}
  - {insn: EAR, given: {r2: -1, a4: 0x1234}, then: {r2: 0xFFFFFFFF00001234}}
