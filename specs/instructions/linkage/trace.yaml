name: TRACE
operation: trace
rule: >-
  If explicit tracing is on and bit 0 of the operand is zero, an entry is made with the clock, the operand and the
  registers R1 through R3.
privileged: true
system: true
recipe: explicit_trace
changes: [controls, tables]
allowances: [optional-check, clock, model]
restricted: [always]
instructions:
  TRACE: {opcode: 99, format: RS-a, facility: base, operands: [R1..R3 in gr x32, S2 in mem x32 aligned]}
  TRACG: {opcode: EB0F, format: RSY-a, facility: zarch, operands: [R1..R3 in gr x64, S2 in mem x32 aligned]}
examples:
  - {insn: TRACE, in: [7, 9], fields: {R1: 2, R3: 2}, given: {c12: 0x40001}, then: {c12: 0x40011},
     stored: {0x40000: 7000, 0x40008: 00000009 00000007}}
