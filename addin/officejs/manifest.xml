<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xsi:type="TaskPaneApp">
  <Id>@ID@</Id>
  <Version>@VERSION@</Version>
  <ProviderName>rcxl</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="rcxl"/>
  <Description DefaultValue="Reinforced-concrete design functions"/>
  <IconUrl DefaultValue="@ORIGIN@/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="@ORIGIN@/icon-64.png"/>
  <SupportUrl DefaultValue="@ORIGIN@/"/>
  <Hosts><Host Name="Workbook"/></Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="CustomFunctionsRuntime" MinVersion="1.3"/>
    </Sets>
  </Requirements>
  <DefaultSettings><SourceLocation DefaultValue="@ORIGIN@/taskpane.html"/></DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes><Runtime resid="Page" lifetime="long"/></Runtimes>
        <AllFormFactors>
          <!-- With no Namespace element the functions have their bare names. -->
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script><SourceLocation resid="Script"/></Script>
            <Page><SourceLocation resid="Page"/></Page>
            <Metadata><SourceLocation resid="Metadata"/></Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="Page"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="rcxl.Group">
                <Label resid="Name"/>
                <Icon><bt:Image size="16" resid="Icon16"/><bt:Image size="32" resid="Icon32"/><bt:Image size="80" resid="Icon80"/></Icon>
                <Control xsi:type="Button" id="rcxl.Pane">
                  <Label resid="Name"/>
                  <Supertip><Title resid="Name"/><Description resid="Tip"/></Supertip>
                  <Icon><bt:Image size="16" resid="Icon16"/><bt:Image size="32" resid="Icon32"/><bt:Image size="80" resid="Icon80"/></Icon>
                  <Action xsi:type="ShowTaskpane"><SourceLocation resid="Page"/></Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon16" DefaultValue="@ORIGIN@/icon-16.png"/>
        <bt:Image id="Icon32" DefaultValue="@ORIGIN@/icon-32.png"/>
        <bt:Image id="Icon80" DefaultValue="@ORIGIN@/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page" DefaultValue="@ORIGIN@/taskpane.html"/>
        <bt:Url id="Script" DefaultValue="@ORIGIN@/functions.js?build=@STAMP@"/>
        <bt:Url id="Metadata" DefaultValue="@ORIGIN@/functions.json?build=@STAMP@"/>
      </bt:Urls>
      <bt:ShortStrings><bt:String id="Name" DefaultValue="rcxl"/></bt:ShortStrings>
      <bt:LongStrings><bt:String id="Tip" DefaultValue="Find a function, try it, and see its working."/></bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
