name: SET PROGRAM MASK
operation: set_program_mask
rule: >-
  Bits 34-35 of the register become the condition code, and bits 36-39 the program mask.
cc: {0: bits 34-35 are 00, 1: bits 34-35 are 01, 2: bits 34-35 are 10, 3: bits 34-35 are 11}
changes: [program-mask]
restricted: []
instructions:
  SPM: {opcode: 04, format: RR, facility: base, operands: [R1 in gr u6@34]}
examples:
  - {insn: SPM, given: {r2: 0xE5000000}, cc: 2, then: {psw: 0x0001050180000000}}
