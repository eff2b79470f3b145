name: INSERT PROGRAM MASK
operation: insert_program_mask
rule: >-
  Bits 32-39 of the register get two zeros, the condition code and the program mask.
reads: [cc, program-mask]
restricted: []
instructions:
  IPM: {opcode: B222, format: RRE, facility: base, operands: [R1 out gr u8@32]}
examples:
  - {insn: IPM, given: {psw: 0x0001050180000000, cc: 2, r2: -1}, then: {r2: 0xFFFFFFFF25FFFFFF}}
