name: STORE SYSTEM INFORMATION
operation: store_system_information
rule: >-
  Function 0 puts the level of the configuration in bits 32-35 of register 0. The information blocks are not
  tested.
privileged: true
system: true
recipe: system_information
cc: {0: done, 3: not available}
allowances: [model]
exceptions:
  - {pic: 0x06, ending: suppressed, when: 'a reserved bit is one, or the block is not on a page boundary'}
restricted: [always]
instructions:
  STSI: {opcode: B27D, format: S, facility: base, operands: [S2 in address, GR0 inout gr x32, GR1 in gr x32]}
examples:
  - {insn: STSI, in: [0x30000, 0x40000000, 0], cc: 3}
