name: STORE CPU ADDRESS or ID
operation: store_model_information
rule: >-
  What is stored depends on the model.
privileged: true
system: true
allowances: [model]
restricted: [always]
instructions:
  STAP:  {opcode: B212, format: S, facility: base, operation: store_cpu_address, operands: [S2 out mem x16 aligned]}
  STIDP: {opcode: B202, format: S, facility: base, operands: [S2 out mem x64 aligned]}
examples:
  - {insn: STAP, address: 0x30001, then: {pic: 6}}
