name: STORE FACILITY LIST
operation: store_facility_list
rule: >-
  The first 32 facility bits are stored at real location 200.
privileged: true
system: true
recipe: prefixed
changes: [tables]
allowances: [model]
restricted: [always]
instructions:
  STFL: {opcode: B2B1, format: S, facility: n3, operands: [S2 in address]}
examples:
  - {insn: STFL, in: [0], given: {psw: 0x0001000180000000}, then: {pic: 2}}
