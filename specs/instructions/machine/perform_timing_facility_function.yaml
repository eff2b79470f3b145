name: PERFORM TIMING FACILITY FUNCTION
operation: perform_timing_facility_function
rule: >-
  Function 0 stores the list of functions at register 1. The steering functions are not tested.
system: true
recipe: timing_function
cc: {0: done, 3: no such function}
changes: [tables]
allowances: [model]
exceptions:
  - {pic: 0x06, ending: suppressed, when: 'bit 56 of register 0 is one'}
  - {pic: 0x02, ending: suppressed, when: 'a control function is asked for in the problem state'}
restricted: [always]
instructions:
  PTFF: {opcode: 0104, format: E, facility: tod-steering, operands: [GR0 in gr x8, GR1 in gr x64]}
examples:
  - {insn: PTFF, in: [0x3F, 0x30000], cc: 3}
