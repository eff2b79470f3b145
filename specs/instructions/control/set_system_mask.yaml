name: SET SYSTEM MASK
operation: set_system_mask
rule: >-
  The byte becomes bits 0-7 of the PSW.
privileged: true
system: true
recipe: system_mask
changes: [psw]
exceptions:
  - {pic: 0x06, ending: completed, when: 'the new mask has a bit that must be zero'}
  - {pic: 0x13, ending: suppressed, when: 'the SSM-suppression control is on'}
restricted: [always]
instructions:
  SSM: {opcode: 80, format: SI, facility: base, operands: [S1 in mem x8]}
examples:
  - {insn: SSM, in: [3], then: {psw: 0x0300000180000000}}
