name: MODIFY or START SUBCHANNEL
operation: modify_subchannel
rule: >-
  The block is checked before the subchannel is looked for.
privileged: true
system: true
recipe: subchannel
cc: {3: no such subchannel}
exceptions:
  - {pic: 0x15, ending: suppressed,
     when: 'bits 32-47 of register 1 are not 0001, or a reserved bit of the block is one'}
covers: no device
restricted: [always]
instructions:
  MSCH: {opcode: B232, format: S, facility: base, operands: [S2 in mem x96 aligned=4, GR1 in gr x32]}
  SSCH: {opcode: B233, format: S, facility: base, operation: start_subchannel,
         operands: [S2 in mem x96 aligned=4, GR1 in gr x32]}
examples:
  - {insn: SSCH, in: [0, 0x1FFFF], cc: 3}
