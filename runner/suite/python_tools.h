/* Running the Python that is built into the command. */
#ifndef PYTHON_TOOLS_H
#define PYTHON_TOOLS_H

/* Passes on what the tool prints, and dies with its message if it fails. The janitor must have started. */
void run_python_tool(const char *tool, const char *const *arguments);

#endif
