name: STORE FPC and EXTRACT FPC
operation: move
rule: >-
  The floating-point-control register is copied to the operand.
family: bfp
restricted: [constrained, without-f]
instructions:
  STFPC: {opcode: B29C, format: S, facility: base,
          operands: [FPC in fpc u32 reserved=0x03030088 later=0x04040074, S2 out mem u32]}
  EFPC:  {opcode: B38C, format: RRE, facility: base,
          operands: [FPC in fpc u32 reserved=0x03030088 later=0x04040074, R1 out gr u32]}
examples:
  - {insn: STFPC, given: {fpc: 0x00F80001}, out: [0x00F80001]}
