' The one Python process. Its interpreter and modules are fixed here when the add-in is built:
' nothing is read from a workbook, from its folder or from xlwings' settings.
' Build @STAMP@
Option Explicit
Option Private Module

#If Win64 Then
Private Const LIBRARY_NAME As String = "xlwings64-@XLWINGS@.dll"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-@XLWINGS@.dll" (ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#Else
Private Const LIBRARY_NAME As String = "xlwings32-@XLWINGS@.dll"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-@XLWINGS@.dll" (ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#End If
Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr

Private Const LIBRARY_FOLDERS As String = "@FOLDERS@"
Private Const SERVER_COMMAND As String = "@COMMAND@"
' After a failed start so many seconds pass before the next try: a sheet has thousands of cells.
Private Const PAUSE_SECONDS As Long = 30

Private server As Object
Private hasFailed As Boolean
Private failedAt As Date

' A worksheet function's result, with its errors still as text.
Public Function RcxlCall(ByVal functionName As String, ByVal values As Variant) As Variant
    On Error GoTo restart
    RcxlCall = Connection().CallUDF("rcxl.hosts.excel.calls", "cells", Array(functionName, values))
    Exit Function
restart:
    Set server = Nothing
    RcxlCall = Connection().CallUDF("rcxl.hosts.excel.calls", "cells", Array(functionName, values))
End Function

' One of the ribbon's jobs. Some write files, so a cell may not call them.
Public Function RcxlJob(ByVal jobName As String, ByVal values As Variant) As Variant
    If TypeName(Application.Caller) = "Range" Then Err.Raise 1000, "rcxl", "This is not a worksheet function."
    Set server = Nothing
    RcxlJob = Connection().CallUDF("rcxl.hosts.excel.ribbon", jobName, values)
End Function

Private Function Connection() As Object
    If server Is Nothing Then Connect
    Set Connection = server
End Function

' xlwings' library starts Python, or hands back the process that is already running.
Private Sub Connect()
    Dim folder As Variant, fileName As String, outcome As Variant, loaded As Boolean
    If hasFailed And DateDiff("s", failedAt, Now) < PAUSE_SECONDS Then Err.Raise 1000, "rcxl", "Python did not start. Run: rcxl doctor"
    For Each folder In Split(RcxlText(LIBRARY_FOLDERS), "|")
        fileName = folder & "\" & LIBRARY_NAME
        If Not loaded Then loaded = LoadLibraryW(StrPtr(fileName)) <> 0
    Next folder
    If Not loaded Then
        outcome = LIBRARY_NAME & " was not found."
    ElseIf XLPyDLLActivateAuto(outcome, RcxlText(SERVER_COMMAND), 1) = 0 Then
        Set server = outcome
        Exit Sub
    End If
    If Not hasFailed Then
        MsgBox "Python did not start, so rcxl's functions show #N/A. Run ""rcxl doctor"" at a command prompt." _
            & vbLf & vbLf & outcome, vbExclamation, "rcxl"
    End If
    hasFailed = True
    failedAt = Now
    Err.Raise 1000, "rcxl", outcome
End Sub

' Text in which ~ and four hexadecimal digits stand for a character.
Public Function RcxlText(ByVal escaped As String) As String
    Dim pieces As Variant, k As Long
    pieces = Split(escaped, "~")
    For k = 1 To UBound(pieces)
        pieces(k) = ChrW(CLng("&H" & Left(pieces(k), 4))) & Mid(pieces(k), 5)
    Next k
    RcxlText = Join(pieces, "")
End Function
